<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
  <response>
    <result code="{1000 or 1001}"/>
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
