import { appendFileSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, metodika } from "../support/cli.ts";
import { grain, serve } from "./serving.ts";

async function amending(key, args) {
  const server = await serve(args);
  const { result: begun } = await server.job("beginDraft", { key });
  const draft = { ...begun, text: begun.text.replace("value: 14", "value: 7"), summary: { en: "", ru: "Семь дней." } };
  return { ...server, draft, save: (file) => server.post("drafts", { draft, file }) };
}

test("saves a draft of a bundled methodology as a copy with its history and examples", async () => {
  const [folder, bundled] = [folderWith(), grain("grain.yaml")];
  const { save } = await amending("bundled:grain", ["--methodologies", folder]);
  expect((await save("ours.yaml")).result).toMatchObject({ outcome: "saved", number: 2 });
  const saved = readFileSync(join(folder, "ours.yaml"), "utf8");
  expect(saved.startsWith(bundled)).toBe(true);
  expect(saved.slice(bundled.length)).toMatch(/draft: true.*Семь дней.*parameters\.look_back\.value.*7/s);
  expect(readFileSync(join(folder, "ours.examples.yaml"), "utf8")).toBe(grain("grain.examples.yaml"));
  expect(grain("grain.yaml")).toBe(bundled);
  expect(metodika(["check", join(folder, "ours.yaml")]).status).toBe(0);
  expect((await save("ours.yaml")).result.outcome).toBe("exists");
});

test("never overwrites a file that changed on disk, and still saves the work under another name", async () => {
  const folder = folderWith({ "ours.yaml": grain("grain.yaml") });
  const { save } = await amending("own:ours.yaml", ["--methodologies", folder]);
  appendFileSync(join(folder, "ours.yaml"), "# a colleague's note\n");
  expect((await save("ours.yaml")).result.outcome).toBe("changed");
  expect(readFileSync(join(folder, "ours.yaml"), "utf8")).toBe(`${grain("grain.yaml")}# a colleague's note\n`);
  rmSync(join(folder, "ours.yaml"));
  expect((await save("ours.yaml")).result.outcome).toBe("changed");
  expect((await save("rescued.yaml")).result.outcome).toBe("saved");
});

test("writes nothing outside its folder, by a path or through a link", async () => {
  const outer = folderWith({ "outside.yaml": grain("grain.yaml"), "inner/notes.txt": "" });
  const folder = join(outer, "inner");
  symlinkSync(join(outer, "outside.yaml"), join(folder, "linked.yaml"));
  symlinkSync(join(outer, "new.yaml"), join(folder, "dangling.yaml"));
  symlinkSync(join(outer, "new.examples.yaml"), join(folder, "copy.examples.yaml"));
  const { save } = await amending("own:linked.yaml", ["--methodologies", folder]);
  expect((await save("linked.yaml")).problems[0].message).toContain("this is a link");
  expect((await save("dangling.yaml")).result.outcome).toBe("exists");
  for (const name of ["../new.yaml", join(outer, "new.yaml"), "..\\new.yaml", "notes.txt"])
    expect((await save(name)).problems[0].message).toContain("will not do as the file's name");
  const bundled = await amending("bundled:grain", ["--methodologies", folder]);
  expect((await bundled.save("copy.yaml")).result.outcome).toBe("saved");
  expect(readdirSync(outer).sort()).toEqual(["inner", "outside.yaml"]);
  expect(readFileSync(join(outer, "outside.yaml"), "utf8")).toBe(grain("grain.yaml"));
});

test("with no folder, says so and gives the file as a download", async () => {
  const { save, job, draft } = await amending("bundled:grain", []);
  expect((await save("grain.yaml")).problems[0].message).toBe("there is no folder to save drafts in");
  const { result } = await job("amendedFile", { draft });
  expect(result.name).toBe("grain.yaml");
  expect(Buffer.from(result.base64, "base64").toString()).toContain("parameters.look_back.value");
});

test("lists a file that cannot be read with its fault, beside the others", async () => {
  const folder = folderWith({ "broken.yaml": "id: [", "ours.yaml": grain("grain.yaml"), "mapping.yaml": "format: 1" });
  const { result } = await (await serve(["--methodologies", folder])).job("catalogue", {});
  const own = result.methodologies.filter(({ own }) => own);
  expect(own.map(({ file, versions, problems }) => [file, versions.length, problems.length > 0])).toEqual([
    ["broken.yaml", 0, true],
    ["ours.yaml", 2, false],
  ]);
});
