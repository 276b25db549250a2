<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:extdom="http://www.nic.it/ITNIC-EPP/extdom-2.0">
  <response>
    <result code="1301"/>
    <msgQ>
      <qDate>{date}</qDate>
      <msg>Domain has been deleted</msg>
    </msgQ>
    <extension>
      <extdom:simpleMsgData>
        <extdom:name>{domain}</extdom:name>
      </extdom:simpleMsgData>
    </extension>
  </response>
</epp>
