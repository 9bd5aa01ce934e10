<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:infData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>bakery.example</domain:name>
        <domain:roid>D48213-EXAMPLE</domain:roid>
        <domain:status s="clientTransferProhibited">Locked at the holder's request</domain:status>
        <domain:status s="clientDeleteProhibited"/>
        <domain:registrant>bakery-owner</domain:registrant>
        <domain:contact type="admin">bakery-office</domain:contact>
        <domain:contact type="tech">hosting-noc</domain:contact>
        <domain:ns>
          <domain:hostObj>ns1.bakery.example</domain:hostObj>
          <domain:hostObj>ns2.example.net</domain:hostObj>
        </domain:ns>
        <domain:host>ns1.bakery.example</domain:host>
        <domain:clID>registrar-a</domain:clID>
        <domain:crID>registrar-a</domain:crID>
        <domain:crDate>2023-02-20T14:05:31Z</domain:crDate>
        <domain:upID>registrar-a</domain:upID>
        <domain:upDate>2025-11-04T08:42:10Z</domain:upDate>
        <domain:exDate>2027-02-20T14:05:31Z</domain:exDate>
        <domain:authInfo><domain:pw>sample-Code-71</domain:pw></domain:authInfo>
      </domain:infData>
    </resData>
    <extension>
      <secDNS:infData xmlns:secDNS="urn:ietf:params:xml:ns:secDNS-1.1">
        <secDNS:dsData>
          <secDNS:keyTag>31589</secDNS:keyTag>
          <secDNS:alg>13</secDNS:alg>
          <secDNS:digestType>2</secDNS:digestType>
          <secDNS:digest>144AC86D05C00F559949C5DB9D12A6C477292F690606AC2E8BDB2C9F9EE03406</secDNS:digest>
        </secDNS:dsData>
      </secDNS:infData>
      <rgp:infData xmlns:rgp="urn:ietf:params:xml:ns:rgp-1.0">
        <rgp:rgpStatus s="autoRenewPeriod"/>
      </rgp:infData>
    </extension>
    <trID>
      <clTRID>REG-2001</clTRID>
      <svTRID>SRV-7001</svTRID>
    </trID>
  </response>
</epp>
