import { XML_SIGNATURE } from "@eppjson/core";

/** The ends of `urn:ietf:params:xml:ns:` names, with their RFCs. Drafts use that prefix too. */
const CURRENT = {
  "epp-1.0": 5730,
  "eppcom-1.0": 5730,
  "domain-1.0": 5731,
  "host-1.0": 5732,
  "contact-1.0": 5733,
  "rgp-1.0": 3915,
  "e164epp-1.0": 4114,
  "e164val-1.0": 5076,
  "e164valex-1.1": 5076,
  "secDNS-1.1": 5910,
  "mark-1.0": 7848,
  "signedMark-1.0": 7848,
  "keyrelay-1.0": 8063,
  "launch-1.0": 8334,
  "allocationToken-1.0": 8495,
  "epp:org-1.0": 8543,
  "epp:orgext-1.0": 8544,
  "changePoll-1.0": 8590,
  "epp:fee-1.0": 8748,
  "epp:loginSec-1.0": 8807,
  "rde-1.0": 8909,
  "rdeCsv-1.0": 9022,
  "rdeDomain-1.0": 9022,
  "rdeHost-1.0": 9022,
  "rdeContact-1.0": 9022,
  "rdeRegistrar-1.0": 9022,
  "rdeIDN-1.0": 9022,
  "rdeNNDN-1.0": 9022,
  "rdeEppParams-1.0": 9022,
  "rdePolicy-1.0": 9022,
  "rdeHeader-1.0": 9022,
  "rdeDnrdCommon-1.0": 9022,
  "csvDomain-1.0": 9022,
  "csvHost-1.0": 9022,
  "csvContact-1.0": 9022,
  "csvRegistrar-1.0": 9022,
  "csvIDN-1.0": 9022,
  "csvNNDN-1.0": 9022,
  "epp:b-dn": 9095,
  "epp:maintenance-1.0": 9167,
  "epp:ttl-1.0": 9803,
  "epp:addlEmail-1.0": 9873,
};

/** RFC 4310, which RFC 5910 replaces. */
const OBSOLETE = "secDNS-1.0";
const PREFIX = "urn:ietf:params:xml:ns:";

/** How strong a namespace's claim to an alias is: 2 by an RFC, 1 by an obsolete one, else 0. */
export function standingOf(uri: string): number {
  const name = uri.startsWith(PREFIX) ? uri.slice(PREFIX.length) : "";
  // XML Signature is RFC 3275.
  if (Object.hasOwn(CURRENT, name) || uri === XML_SIGNATURE) return 2;
  return name === OBSOLETE ? 1 : 0;
}
