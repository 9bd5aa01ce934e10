<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <domain:update xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>bakery.example</domain:name>
        <domain:add>
          <domain:ns>
            <domain:hostObj>ns3.example.org</domain:hostObj>
          </domain:ns>
          <domain:contact type="billing">bakery-accounts</domain:contact>
        </domain:add>
        <domain:rem>
          <domain:ns>
            <domain:hostObj>ns2.example.net</domain:hostObj>
          </domain:ns>
          <domain:status s="clientTransferProhibited"/>
        </domain:rem>
        <domain:chg>
          <domain:authInfo><domain:pw>sample-Code-72</domain:pw></domain:authInfo>
        </domain:chg>
      </domain:update>
    </update>
    <clTRID>REG-2002</clTRID>
  </command>
</epp>
