<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:chkData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:cd>
          <domain:name avail="1">florist.example</domain:name>
        </domain:cd>
        <domain:cd>
          <domain:name avail="1">gold.example</domain:name>
        </domain:cd>
      </domain:chkData>
    </resData>
    <extension>
      <fee:chkData xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:cd avail="1">
          <fee:objID>florist.example</fee:objID>
          <fee:class>standard</fee:class>
          <fee:command name="create" standard="1">
            <fee:period unit="y">2</fee:period>
            <fee:fee description="Registration" refundable="1" grace-period="P5D">17.00</fee:fee>
          </fee:command>
          <fee:command name="renew" standard="1">
            <fee:period unit="y">1</fee:period>
            <fee:fee description="Renewal">8.50</fee:fee>
          </fee:command>
        </fee:cd>
        <fee:cd avail="1">
          <fee:objID>gold.example</fee:objID>
          <fee:class>premium</fee:class>
          <fee:command name="create">
            <fee:period unit="y">2</fee:period>
            <fee:fee description="Registration" refundable="1" grace-period="P5D">2400.00</fee:fee>
          </fee:command>
          <fee:command name="renew">
            <fee:period unit="y">1</fee:period>
            <fee:fee description="Renewal">1200.00</fee:fee>
          </fee:command>
        </fee:cd>
      </fee:chkData>
    </extension>
    <trID>
      <clTRID>REG-2003</clTRID>
      <svTRID>SRV-7003</svTRID>
    </trID>
  </response>
</epp>
