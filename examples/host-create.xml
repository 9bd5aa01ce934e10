<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <host:create xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:name>ns1.bakery.example</host:name>
        <host:addr>192.0.2.53</host:addr>
        <host:addr ip="v6">2001:db8::53</host:addr>
      </host:create>
    </create>
    <clTRID>REG-2006</clTRID>
  </command>
</epp>
