import { expect, it } from "vitest";
import { builtinsPage } from "../../scripts/docs/builtins.ts";

it("keeps docs/builtins.md current", async () => {
  await expect(builtinsPage()).toMatchFileSnapshot("../../docs/builtins.md");
});
