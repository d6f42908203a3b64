import { render } from "preact";
import { loadCatalogue } from "./state/catalogue.ts";
import { followAddress } from "./state/navigation.ts";
import { App } from "./views/app.tsx";

void loadCatalogue().then(() => {
  followAddress();
  render(<App />, document.getElementById("app") as HTMLElement);
});
