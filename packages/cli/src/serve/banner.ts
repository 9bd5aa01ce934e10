import type { Sandbox } from "@eppjson/gateway";

/** What a newcomer needs to try the sandbox. */
export function sandboxBanner(url: string, { host, port, httpPort, logins }: Sandbox): string {
  const [a, b] = logins;
  return `This is a sandbox: its registry is in memory, and nothing is kept.

  API as ${a.clID}   ${url}/repp/v1
  API as ${b.clID}   ${url}/${b.clID}/repp/v1
  Browse               ${url}/docs
  Explore the types    ${url}/explore
  EPP (plain TCP)      ${host}:${port}
  EPP (over HTTP)      http://${host}:${httpPort}/
  EPP logins           ${a.clID} ${a.pw}
                       ${b.clID} ${b.pw}

${b.clID} holds arriving.example (password transfer-me), and has asked for leaving.example. Try:

  curl -I ${url}/repp/v1/domains/example.com
  curl ${url}/repp/v1/messages

`;
}
