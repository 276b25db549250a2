<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:extdom="http://www.nic.it/ITNIC-EPP/extdom-2.0">
  <response>
    <result code="1301"/>
    <msgQ>
      <qDate>{date}</qDate>
      <msg>Lost delegation</msg>
    </msgQ>
    <extension>
      <extdom:dlgMsgData>
        <extdom:name>{domain}</extdom:name>
        <extdom:ns>ns1.{domain-2}</extdom:ns>
      </extdom:dlgMsgData>
    </extension>
  </response>
</epp>
