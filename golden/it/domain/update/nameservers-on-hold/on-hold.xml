<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0"
    xmlns:extdom="http://www.nic.it/ITNIC-EPP/extdom-2.0">
  <response>
    <result code="{1000 or 1001}"/>
    <resData>
      <domain:infData>
        <domain:name>{domain}</domain:name>
        <domain:roid>{roid}</domain:roid>
        <domain:status s="inactive"/>
        <domain:registrant>{registrant}</domain:registrant>
        <domain:contact type="admin">{admin}</domain:contact>
        <domain:contact type="tech">{tech}</domain:contact>
        <domain:clID>{main}</domain:clID>
        <domain:crID>{main}</domain:crID>
        <domain:crDate>{date}</domain:crDate>
        <domain:exDate>{crDate + 1y, end of day}</domain:exDate>
        <domain:authInfo>
          <domain:pw>{auth_info}</domain:pw>
        </domain:authInfo>
      </domain:infData>
    </resData>
    <extension>
      <extdom:infData>
        <extdom:ownStatus s="dnsHold"/>
      </extdom:infData>
      <extdom:infNsToValidateData>
        <extdom:nsToValidate>
          <domain:hostAttr>
            <domain:hostName>ns1.example.com</domain:hostName>
          </domain:hostAttr>
          <domain:hostAttr>
            <domain:hostName>ns2.example.com</domain:hostName>
          </domain:hostAttr>
        </extdom:nsToValidate>
      </extdom:infNsToValidateData>
    </extension>
  </response>
</epp>
