/** Where a value stands. */
export interface Setting {
  /** The local name of its element or attribute. */
  name: string;
  /** The local name of the element around it. */
  parent?: string;
  /** The namespace of its element. */
  uri?: string;
  /** The name of its type. */
  type?: string;
}

const DOMAINS = ["example.com", "example.net", "example.org"];
const HOSTS = ["ns1.example.com", "ns2.example.com", "ns3.example.com"];
const CONTACTS = ["contact-1001", "contact-1002", "contact-1003"];

/**
 * Texts by `namespace parent/name`; the first row that fits the type wins. Domains, addresses
 * and telephone numbers come from the ranges that are reserved for documentation and fiction.
 */
const BY_PLACE: [RegExp, string[]][] = [
  [/\/clTRID$/, ["ABC-12345"]],
  [/\/svTRID$/, ["SRV-54321"]],
  [/\/svID$/, ["Example Registry EPP server"]],
  [/ result\/msg$/, ["Command completed successfully"]],
  [/\/msgID$| msgQ\/id$/, ["12345"]],
  [/\/objURI$/, ["urn:ietf:params:xml:ns:domain-1.0", "urn:ietf:params:xml:ns:contact-1.0"]],
  [/\/extURI$/, ["urn:ietf:params:xml:ns:secDNS-1.1"]],
  [/\/newPW$/, ["Change-me-2027"]],
  [/\/(pw|\w*pass(wor|w)d|\w*auth(Info|Code))$/i, ["Change-me-2026"]],
  [/\/roid$/i, ["EXAMPLE1-REP", "EXAMPLE2-REP"]],
  [/\/(cl|cr|up|re|ac)(ID|Rr)$|\/(registrar(Id)?|who)$/, ["registrar-a", "registrar-b"]],
  [/(\/(admin|tech|billing)|registrant|contact(Id)?)$|contact\S* \w*\/id$/i, CONTACTS],
  [
    /\/(nsset|keyset|nsgroup|keygroup)$|(ns|key)(set|group)-\S* (?!ns\/)\w*\/(id|name)$/,
    ["set-1001", "set-1002"],
  ],
  [/org(ext)?-\S* \w*\/(id|parentId)$/, ["org-1001", "org-1002"]],
  [/\/(host(Obj|Name)?|ns|nameserver)$|(host-\S* \w*| ns| nameserver)\/name$/i, HOSTS],
  [/ipv?6(Addr(ess)?)?$/i, ["2001:db8::1", "2001:db8::2"]],
  [
    /\/hostAddr$|(host\S* \w*| ns)\/addr$|(\/ip(v?4)?|ip(v?4)?Addr(ess)?)$/i,
    ["192.0.2.1", "192.0.2.2", "192.0.2.3"],
  ],
  [/\/(first|given)-?Name$/i, ["Alex"]],
  [/\/(last|family|sur)-?Name$/i, ["Example"]],
  [/ (postalInfo|holder|contact|registrant)\/name$|\/fullName$/i, ["Hostmaster"]],
  [/ (phase|caseId|id)\/name$|\/(custom|type)Name$/, ["example"]],
  [/\/phase$/, ["sunrise"]],
  [/\/subphase$/, ["first"]],
  [/\/class$/, ["standard"]],
  [/ role\/type$/, ["reseller"]],
  [/\/(avail|paResult)$/, ["true"]],
  [/\/standard$/, ["false"]],
  [/ command\/name$/, ["create", "renew", "transfer"]],
  [/\/(org|organi[sz]ation|company|\w*(org|company|trad(e|ing)?)-?Name)$/i, ["Example Ltd"]],
  [/\/(markName|[au]?Label)$/i, ["example"]],
  [/\/(name|objID|fqdn|[rb]dn|variant|[au]Name|\w*domain(Name)?)$/i, DOMAINS],
  [/\/(tld|zone)$/i, ["example"]],
  [/mail\w*$|\/fwdTo$/i, ["hostmaster@example.com", "billing@example.com"]],
  [/\/fax$/i, ["+1.2025550199"]],
  [/(\/voice|phone|mobile|\/tel)$/i, ["+1.2025550100", "+1.2025550101"]],
  [/\/x$/, ["1234"]],
  [/\/street$/, ["1 Example Street", "Suite 100", "Building B"]],
  [/(\/city|City)$/, ["Washington"]],
  [/\/(sp|state|province)$/, ["DC"]],
  [/\/(pc|zip|(zip|post(al)?)Code|birthPc)$/i, ["20001"]],
  [/(\/cc|birthCc|country(Code|Of\w+)?|jurisdiction|citizenship|nationality)$/i, ["US", "USA"]],
  [/currency$/i, ["USD"]],
  [/lang(uage)?$/i, ["en"]],
  [/\/script$/, ["Latn"]],
  [/(url|uri|website)$/i, ["https://www.example.com/"]],
  [/(\/fee|credit|price|amount|balance|limit|bid)$/i, ["10.00", "-10.00", "10"]],
  [/\/(exDate|curExpDate|notAfter|end|\w*expir\w*)$/i, ["2028-04-03T22:00:00Z", "2028-04-03"]],
  [/birth(date|day)?$|\/dob$/i, ["1980-04-03", "1980-04-03T00:00:00Z"]],
  [/date$/i, ["2027-04-03T22:00:00Z", "2027-04-03"]],
  [/\/unit$/, ["y"]],
  [/\/op$/, ["request", "req"]],
  [/\/(s|status)$/, ["clientUpdateProhibited", "clientDeleteProhibited", "ok"]],
  [/\/keyTag$/, ["12345"]],
  [/\/alg$/, ["13"]],
  [/\/digestType$/, ["2"]],
  [/\/digest$/, ["0123456789ABCDEF".repeat(4)]],
  [/\/flags$/, ["257"]],
  [/\/protocol$/, ["3"]],
  [/\/(maxSigLife|ttl)$/, ["86400"]],
  [/\/version$/, ["1.0"]],
  [
    /\/(reason|msg|message|notes?|desc(ription)?|details?|\w*statement|\w*comment)$/i,
    ["Example text"],
  ],
  [/(\/id|[a-z]I[dD]|[tT]oken|[cC]ode)$/, ["example-1001", "example-1002"]],
];

/** The plausible texts of a place, the best first. Not all of them need fit its type. */
export function plausibleTexts({ name, parent = "", uri = "", type = "" }: Setting): string[] {
  const place = `${uri} ${parent}/${name}`;
  // A type such as `emailType` says what an element named `value` does not.
  const byType = ` /${type.replace(/^.*:|Type$/g, "")}`;
  const hints = type.startsWith("xs:") ? [place] : [place, byType];
  const rows = hints.flatMap((text) => BY_PLACE.filter(([form]) => form.test(text)));
  return rows.flatMap(([, texts]) => texts);
}

const NUMBERS = ["1", "2", "0", "-1", "10", "100"];

/** Ordinary values of each primitive type. */
export const ORDINARY: Record<string, string[]> = {
  string: ["example", "sample", "en"],
  boolean: ["true", "false", "1", "0"],
  decimal: [...NUMBERS, "1.5", "0.5", "10.00"],
  float: ["1.5", ...NUMBERS],
  double: ["1.5", ...NUMBERS],
  duration: ["P1Y", "P5D", "P1M", "PT1H"],
  dateTime: ["2027-04-03T22:00:00Z", "2027-04-03T22:00:00.0Z", "2027-04-03T22:00:00"],
  date: ["2027-04-03", "2027-04-03Z"],
  time: ["22:00:00Z", "22:00:00"],
  gYearMonth: ["2027-04"],
  gYear: ["2027"],
  gMonthDay: ["--04-03"],
  gDay: ["---03"],
  gMonth: ["--04"],
  hexBinary: ["0123456789ABCDEF"],
  base64Binary: ["ZXhhbXBsZQ=="],
  anyURI: ["https://www.example.com/", "urn:example:a"],
  QName: ["example"],
};

/** Values that a careless reader or writer would damage. */
export const AWKWARD: Record<string, string[]> = {
  string: [`a<b>&"c" 'd' ]]>`, " two  spaces ", "tab\tline\nreturn\r.", "é中😀", "007", "null"],
  decimal: ["007", "+5", "1.50", "9007199254740993"],
  float: ["INF", "-1E3"],
  double: ["NaN", "1e-3"],
  dateTime: ["2028-02-29T23:59:59.999+05:30"],
  date: ["2028-02-29-05:00"],
  duration: ["-P1Y2M3DT4H5M6.7S"],
  hexBinary: ["00ff"],
  anyURI: ["https://www.example.com/?a=1&b=2#c"],
};
