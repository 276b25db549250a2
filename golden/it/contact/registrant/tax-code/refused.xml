<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:extepp="http://www.nic.it/ITNIC-EPP/extepp-2.0">
  <response>
    <result code="2004">
      <value>
        <extepp:wrongValue>
          <extepp:element>regCode</extepp:element>
          <extepp:namespace>http://www.nic.it/ITNIC-EPP/extcon-1.0</extepp:namespace>
          <extepp:value>SMPDAA80A41G702G</extepp:value>
        </extepp:wrongValue>
      </value>
      <extValue>
        <value>
          <extepp:reasonCode>8027</extepp:reasonCode>
        </value>
      </extValue>
    </result>
  </response>
</epp>
