<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <org:create xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:id>example-hosting</org:id>
        <org:role>
          <org:type>reseller</org:type>
        </org:role>
        <org:postalInfo type="int">
          <org:name>Example Hosting B.V.</org:name>
          <org:addr>
            <org:street>Voorbeeldstraat 12</org:street>
            <org:city>Utrecht</org:city>
            <org:pc>3511 AA</org:pc>
            <org:cc>NL</org:cc>
          </org:addr>
        </org:postalInfo>
        <org:email>support@hosting.example</org:email>
        <org:url>https://hosting.example</org:url>
        <org:contact type="tech">hosting-noc</org:contact>
        <org:contact type="abuse">hosting-abuse</org:contact>
      </org:create>
    </create>
    <clTRID>REG-2009</clTRID>
  </command>
</epp>
