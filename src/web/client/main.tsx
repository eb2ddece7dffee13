import { render } from "preact";
import { App } from "./app.tsx";
import { adoptToken } from "./shared/api.ts";

adoptToken();
// The address of a new launch, pasted over an open page, changes only the part after #.
addEventListener("hashchange", () => adoptToken() && location.reload());
render(<App />, document.body);
