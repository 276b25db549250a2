<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1300"/>
  </response>
</epp>
