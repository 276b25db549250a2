<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0"
    xmlns:rgp="urn:ietf:params:xml:ns:rgp-1.0"
    xmlns:extdom="http://www.nic.it/ITNIC-EPP/extdom-2.0">
  <response>
    <result code="{1000 or 1001}"/>
    <extension>
      <extdom:chgStatusMsgData>
        <extdom:name>{domain}</extdom:name>
        <extdom:targetStatus>
          <domain:status s="pendingDelete"/>
          <rgp:rgpStatus s="redemptionPeriod"/>
        </extdom:targetStatus>
      </extdom:chgStatusMsgData>
    </extension>
  </response>
</epp>
