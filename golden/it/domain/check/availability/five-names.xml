<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
  <response>
    <result code="{1000 or 1001}"/>
    <resData>
      <domain:chkData>
        <domain:cd>
          <domain:name avail="false">{domain}</domain:name>
          <domain:reason>Domain is registered</domain:reason>
        </domain:cd>
        <domain:cd>
          <domain:name avail="true">{domain-2}</domain:name>
        </domain:cd>
        <domain:cd>
          <domain:name avail="true">{domain-3}</domain:name>
        </domain:cd>
        <domain:cd>
          <domain:name avail="true">{domain-4}</domain:name>
        </domain:cd>
        <domain:cd>
          <domain:name avail="true">{domain-5}</domain:name>
        </domain:cd>
      </domain:chkData>
    </resData>
  </response>
</epp>
