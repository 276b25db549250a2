<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:extepp="http://www.nic.it/ITNIC-EPP/extepp-2.0">
  <response>
    <result code="1301"/>
    <msgQ>
      <qDate>{date}</qDate>
      <msg>Out of funds: only not invoiced operations are allowed</msg>
    </msgQ>
    <extension>
      <extepp:creditMsgData>
        <extepp:credit>{amount}</extepp:credit>
      </extepp:creditMsgData>
    </extension>
  </response>
</epp>
