<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
  <response>
    <result code="{1000 or 1001}"/>
    <resData>
      <contact:creData>
        <contact:id>{id}</contact:id>
        <contact:crDate>{date}</contact:crDate>
      </contact:creData>
    </resData>
  </response>
</epp>
