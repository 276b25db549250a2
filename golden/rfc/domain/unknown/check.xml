<epp golden-version="1" xmlns="urn:ietf:params:xml:ns:epp-1.0" xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
  <response>
    <result code="1000"/>
    <resData>
      <domain:chkData>
        <domain:cd>
          <domain:name avail="true">{domain}</domain:name>
        </domain:cd>
      </domain:chkData>
    </resData>
  </response>
</epp>
