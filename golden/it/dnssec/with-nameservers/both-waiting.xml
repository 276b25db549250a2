<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0"
    xmlns:secDNS="urn:ietf:params:xml:ns:secDNS-1.1"
    xmlns:extdom="http://www.nic.it/ITNIC-EPP/extdom-2.0"
    xmlns:extsecDNS="http://www.nic.it/ITNIC-EPP/extsecDNS-1.0">
  <response>
    <result code="{1000 or 1001}"/>
    <resData>
      <domain:infData>
        <domain:name>{domain}</domain:name>
        <domain:roid>{roid}</domain:roid>
        <domain:status s="pendingUpdate"/>
        <domain:registrant>{registrant}</domain:registrant>
        <domain:contact type="admin">{admin}</domain:contact>
        <domain:contact type="tech">{tech}</domain:contact>
        <domain:ns>
          <domain:hostAttr>
            <domain:hostName>ns1.example.net</domain:hostName>
          </domain:hostAttr>
          <domain:hostAttr>
            <domain:hostName>ns2.example.net</domain:hostName>
          </domain:hostAttr>
        </domain:ns>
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
      <extdom:infNsToValidateData>
        <extdom:nsToValidate>
          <domain:hostAttr>
            <domain:hostName>ns1.example.net</domain:hostName>
          </domain:hostAttr>
          <domain:hostAttr>
            <domain:hostName>ns2.example.net</domain:hostName>
          </domain:hostAttr>
          <domain:hostAttr>
            <domain:hostName>ns3.example.org</domain:hostName>
          </domain:hostAttr>
        </extdom:nsToValidate>
      </extdom:infNsToValidateData>
      <extsecDNS:infDsOrKeyToValidateData>
        <extsecDNS:dsOrKeysToValidate>
          <secDNS:dsData>
            <secDNS:keyTag>22222</secDNS:keyTag>
            <secDNS:alg>13</secDNS:alg>
            <secDNS:digestType>4</secDNS:digestType>
            <secDNS:digest>2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B2B</secDNS:digest>
          </secDNS:dsData>
        </extsecDNS:dsOrKeysToValidate>
      </extsecDNS:infDsOrKeyToValidateData>
      <secDNS:infData>
        <secDNS:dsData>
          <secDNS:keyTag>11111</secDNS:keyTag>
          <secDNS:alg>8</secDNS:alg>
          <secDNS:digestType>2</secDNS:digestType>
          <secDNS:digest>1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A1A</secDNS:digest>
        </secDNS:dsData>
      </secDNS:infData>
    </extension>
  </response>
</epp>
