<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
  <response>
    <result code="1301"/>
    <msgQ>
      <qDate>{date}</qDate>
      <msg>Domain transfer has been requested: pendingTransfer is started</msg>
    </msgQ>
    <resData>
      <domain:trnData>
        <domain:name>{domain}</domain:name>
        <domain:trStatus>pending</domain:trStatus>
        <domain:reID>{gaining}</domain:reID>
        <domain:reDate>{date}</domain:reDate>
        <domain:acID>{losing}</domain:acID>
        <domain:acDate>{not before reDate}</domain:acDate>
      </domain:trnData>
    </resData>
  </response>
</epp>
