import { render } from "preact";
import { App } from "./app.tsx";
import { recall } from "./work/keeping.ts";

// A browser that keeps nothing starts afresh, and says so at the first change.
recall()
  .catch(() => undefined)
  .then((kept) => {
    const root = document.getElementById("app") as HTMLElement;
    root.replaceChildren();
    render(<App kept={kept} />, root);
  });
