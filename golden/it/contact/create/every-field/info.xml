<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:contact="urn:ietf:params:xml:ns:contact-1.0"
    xmlns:extcon="http://www.nic.it/ITNIC-EPP/extcon-1.0">
  <response>
    <result code="{1000 or 1001}"/>
    <resData>
      <contact:infData>
        <contact:id>{id}</contact:id>
        <contact:roid>{roid}</contact:roid>
        <contact:status s="ok"/>
        <contact:postalInfo type="loc">
          <contact:name>Niccolò D'Esempio</contact:name>
          <contact:org>Prove &amp; Collaudi &lt;Pisa&gt; S.r.l.</contact:org>
          <contact:addr>
            <contact:street>Via delle Prove 1</contact:street>
            <contact:street>Scala B</contact:street>
            <contact:street>Interno 3</contact:street>
            <contact:city>Forlì</contact:city>
            <contact:sp>FC</contact:sp>
            <contact:pc>47121</contact:pc>
            <contact:cc>IT</contact:cc>
          </contact:addr>
        </contact:postalInfo>
        <contact:voice x="0012">+39.0543000001</contact:voice>
        <contact:fax x="34">+39.0543000002</contact:fax>
        <contact:email>niccolo@example.com</contact:email>
        <contact:clID>{main}</contact:clID>
        <contact:crID>{main}</contact:crID>
        <contact:crDate>{date}</contact:crDate>
      </contact:infData>
    </resData>
    <extension>
      <extcon:infData>
        <extcon:consentForPublishing>true</extcon:consentForPublishing>
        <extcon:registrant>
          <extcon:nationalityCode>IT</extcon:nationalityCode>
          <extcon:entityType>2</extcon:entityType>
          <extcon:regCode>00999990500</extcon:regCode>
        </extcon:registrant>
      </extcon:infData>
    </extension>
  </response>
</epp>
