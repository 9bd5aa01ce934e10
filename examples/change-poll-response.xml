<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="3" id="90412">
      <qDate>2026-03-01T16:30:02Z</qDate>
      <msg>The registry has locked a domain</msg>
    </msgQ>
    <resData>
      <domain:infData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>disputed.example</domain:name>
        <domain:roid>D51877-EXAMPLE</domain:roid>
        <domain:status s="serverUpdateProhibited"/>
        <domain:status s="serverTransferProhibited"/>
        <domain:status s="serverDeleteProhibited"/>
        <domain:clID>registrar-a</domain:clID>
        <domain:crDate>2026-01-12T17:20:44Z</domain:crDate>
        <domain:exDate>2027-01-12T17:20:44Z</domain:exDate>
      </domain:infData>
    </resData>
    <extension>
      <changePoll:changeData xmlns:changePoll="urn:ietf:params:xml:ns:changePoll-1.0" state="after">
        <changePoll:operation>update</changePoll:operation>
        <changePoll:date>2026-03-01T16:30:00Z</changePoll:date>
        <changePoll:svTRID>SRV-6420</changePoll:svTRID>
        <changePoll:who>Registry compliance desk</changePoll:who>
        <changePoll:caseId type="urs">URS-2026-0042</changePoll:caseId>
        <changePoll:reason>Locked while a dispute is heard</changePoll:reason>
      </changePoll:changeData>
    </extension>
    <trID>
      <clTRID>REG-2005</clTRID>
      <svTRID>SRV-7005</svTRID>
    </trID>
  </response>
</epp>
