<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0"
    xmlns:extdom="http://www.nic.it/ITNIC-EPP/extdom-2.0">
  <response>
    <result code="1301"/>
    <msgQ>
      <qDate>{date}</qDate>
      <msg>Not Renewed is started</msg>
    </msgQ>
    <extension>
      <extdom:chgStatusMsgData>
        <extdom:name>{domain}</extdom:name>
        <extdom:targetStatus>
          <domain:status s="inactive"/>
          <extdom:ownStatus s="notRenewed"/>
        </extdom:targetStatus>
      </extdom:chgStatusMsgData>
    </extension>
  </response>
</epp>
