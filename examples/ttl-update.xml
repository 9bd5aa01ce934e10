<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <domain:update xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>bakery.example</domain:name>
      </domain:update>
    </update>
    <extension>
      <ttl:update xmlns:ttl="urn:ietf:params:xml:ns:epp:ttl-1.0">
        <ttl:ttl for="NS">3600</ttl:ttl>
        <!-- An empty value goes back to the registry's default. -->
        <ttl:ttl for="DS"/>
      </ttl:update>
    </extension>
    <clTRID>REG-2008</clTRID>
  </command>
</epp>
