<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:extepp="http://www.nic.it/ITNIC-EPP/extepp-2.0">
  <response>
    <result code="2202">
      <value>
        <extepp:wrongValue>
          <extepp:element>name</extepp:element>
          <extepp:namespace>urn:ietf:params:xml:ns:domain-1.0</extepp:namespace>
          <extepp:value>{missing}</extepp:value>
        </extepp:wrongValue>
      </value>
      <extValue>
        <value>
          <extepp:reasonCode>9085</extepp:reasonCode>
        </value>
      </extValue>
    </result>
  </response>
</epp>
