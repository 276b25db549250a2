<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0"
    xmlns:extdom="http://www.nic.it/ITNIC-EPP/extdom-2.0">
  <response>
    <result code="1301"/>
    <msgQ>
      <qDate>{date}</qDate>
      <msg>Domain and trade transfer has been rejected</msg>
    </msgQ>
    <resData>
      <domain:trnData>
        <domain:name>{domain}</domain:name>
        <domain:trStatus>clientRejected</domain:trStatus>
        <domain:reID>{gaining}</domain:reID>
        <domain:reDate>{date}</domain:reDate>
        <domain:acID>{losing}</domain:acID>
        <domain:acDate>{not before reDate}</domain:acDate>
      </domain:trnData>
    </resData>
    <extension>
      <extdom:trade>
        <extdom:transferTrade>
          <extdom:newRegistrant>{trade.registrant}</extdom:newRegistrant>
          <extdom:newAuthInfo>
            <extdom:pw>{trade.auth_info}</extdom:pw>
          </extdom:newAuthInfo>
        </extdom:transferTrade>
      </extdom:trade>
    </extension>
  </response>
</epp>
