import { expect, it } from "vitest";
import { commandsPage } from "../../scripts/docs/commands.ts";
import { tablesPage } from "../../scripts/docs/tables.ts";

it("keeps docs/commands.md current", async () => {
  await expect(commandsPage()).toMatchFileSnapshot("../../docs/commands.md");
});

it("keeps docs/tables.md current", async () => {
  await expect(tablesPage()).toMatchFileSnapshot("../../docs/tables.md");
});
