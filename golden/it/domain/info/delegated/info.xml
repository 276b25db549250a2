<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
  <response>
    <result code="{1000 or 1001}"/>
    <resData>
      <domain:infData>
        <domain:name>{domain}</domain:name>
        <domain:roid>{roid}</domain:roid>
        <domain:status s="ok"/>
        <domain:registrant>{registrant}</domain:registrant>
        <domain:contact type="admin">{admin}</domain:contact>
        <domain:contact type="tech">{tech}</domain:contact>
        <domain:ns>
          <domain:hostAttr>
            <domain:hostName>ns1.{domain}</domain:hostName>
            <domain:hostAddr ip="v4">192.0.2.1</domain:hostAddr>
            <domain:hostAddr ip="v6">2001:db8::1</domain:hostAddr>
          </domain:hostAttr>
          <domain:hostAttr>
            <domain:hostName>ns2.{domain}</domain:hostName>
            <domain:hostAddr ip="v4">192.0.2.2</domain:hostAddr>
          </domain:hostAttr>
          <domain:hostAttr>
            <domain:hostName>ns3.example.org</domain:hostName>
          </domain:hostAttr>
        </domain:ns>
        <domain:host>ns1.{domain}</domain:host>
        <domain:host>ns2.{domain}</domain:host>
        <domain:clID>{main}</domain:clID>
        <domain:crID>{main}</domain:crID>
        <domain:crDate>{date}</domain:crDate>
        <domain:exDate>{crDate + 1y, end of day}</domain:exDate>
        <domain:authInfo>
          <domain:pw>{auth_info}</domain:pw>
        </domain:authInfo>
      </domain:infData>
    </resData>
  </response>
</epp>
