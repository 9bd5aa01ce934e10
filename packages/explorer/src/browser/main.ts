import { DATA_ID } from "../page-data.js";
import { App } from "./app.js";

new App(JSON.parse(document.getElementById(DATA_ID)?.textContent as string)).start();
