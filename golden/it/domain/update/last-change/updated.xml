<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="{1000 or 1001}"/>
  </response>
</epp>
