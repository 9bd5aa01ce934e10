// The sandbox's prices, after RFC 8748.

import type { Json, JsonObject } from "@eppjson/core";
import { itemsOf, memberOf, textOf } from "@eppjson/core";
import { Refusal } from "./results.js";
import { monthsOf } from "./rules.js";

const CURRENCY = "USD";
const PRICE_A_MONTH = 1;
const ONE_YEAR = { "@unit": "y", "#text": "1" };

/** The commands on a domain that cost something. */
export const CHARGED = ["create", "renew", "transfer"];

const priceOf = (period: Json | undefined): string => (monthsOf(period) * PRICE_A_MONTH).toFixed(2);

function checkCurrency(extension: Json): void {
  if ((memberOf(extension, "currency") ?? CURRENCY) === CURRENCY) return;
  throw new Refusal(2004, `The currency is ${CURRENCY}`);
}

/** The `fee:chkData` that answers a `fee:check` on some names. @throws Refusal */
export function quoteFees(check: Json, names: Json[]): JsonObject {
  checkCurrency(check);
  const command = itemsOf(memberOf(check, "command")).map((asked) => {
    const name = memberOf(asked, "@name") as string;
    const period = memberOf(asked, "period") ?? ONE_YEAR;
    return { "@name": name, ...(CHARGED.includes(name) && { period, fee: [priceOf(period)] }) };
  });
  return { currency: CURRENCY, cd: names.map((objID) => ({ objID, command })) };
}

/** Refuses a command whose sender agrees to less than its price. @throws Refusal */
export function checkAgreedFee(agreed: Json, period: Json | undefined): void {
  checkCurrency(agreed);
  const total = itemsOf(memberOf(agreed, "fee")).reduce<number>(
    (sum, fee) => sum + Number(textOf(fee)),
    0,
  );
  const price = priceOf(period);
  if (Number(total.toFixed(2)) < Number(price))
    throw new Refusal(2004, `The fee is ${price} ${CURRENCY}`);
}
