<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <maint:infData xmlns:maint="urn:ietf:params:xml:ns:epp:maintenance-1.0">
        <maint:item>
          <maint:id name="Database upgrade">MW-2026-014</maint:id>
          <maint:systems>
            <maint:system>
              <maint:name>EPP</maint:name>
              <maint:host>epp.registry.example</maint:host>
              <maint:impact>full</maint:impact>
            </maint:system>
          </maint:systems>
          <maint:environment type="production"/>
          <maint:start>2026-03-15T02:00:00Z</maint:start>
          <maint:end>2026-03-15T04:00:00Z</maint:end>
          <maint:reason>planned</maint:reason>
          <maint:detail>https://registry.example/status/MW-2026-014</maint:detail>
          <maint:description lang="en">Open sessions will be closed. Log in again afterwards.</maint:description>
          <maint:tlds>
            <maint:tld>example</maint:tld>
          </maint:tlds>
          <maint:intervention>
            <maint:connection>true</maint:connection>
            <maint:implementation>false</maint:implementation>
          </maint:intervention>
          <maint:crDate>2026-02-13T10:00:00Z</maint:crDate>
        </maint:item>
      </maint:infData>
    </resData>
    <trID>
      <clTRID>REG-2010</clTRID>
      <svTRID>SRV-7010</svTRID>
    </trID>
  </response>
</epp>
