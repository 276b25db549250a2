title: A gov.it registrant matches what was validated, and keeps its certified email address
covers: [server design 8.1.1.2, server design 8.1.1.5, server design 16.3]
sessions: {main: {account: {gov: true}}}
vars: {id: "{{ new_id() }}", unit_id: "{{ new_id() }}", uo_code: "U{{ new_digits(5) }}"}
steps:
  - use: public-body
  - {use: public-body, into: unit, with: {ipa_code: "{{ ipa_code }}", uo_code: "{{ uo_code }}"}}
  - contact.create: {like: "{{ body }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {with: {registrant: {entity_type: 2}}, result: 2004/8200}
      - {with: {registrant: {entity_type: 4}}, result: 2004/8200}
      - {with: {registrant: ~}, result: [2004/8200, 2003/8023, 2003/8025, 2003/8026]}
      - {with: {gov: {ipa_code: "none{{ new_digits(8) }}"}}, result: 2004/8201}
      - {with: {gov: {uo_code: ZZZZZZ}}, result: 2004/8201}
      - {with: {registrant: {reg_code: "{{ unit.body.registrant.reg_code }}"}}, result: 2004/8202}
      - {with: {email: other@pec.example.org}, result: 2004/8203}
  - contact.create: {like: "{{ body }}", id: "{{ id }}"}
    expect: {xpath: {//extgovcon:govOrgChanged: {exists: false}}}
  - contact.info: {id: "{{ id }}"}
    expect: {xpath: {//extgovcon:ipaCode: "{{ ipa_code }}", //extgovcon:uoCode: {exists: false}}}
  - title: Another name is replaced by the validated one
    contact.create: {like: "{{ unit.body }}", id: "{{ unit_id }}", postal_info: {org: Altro Ente}}
    expect: {result: 1000, xpath: {//extgovcon:govOrgChanged: Ente di Prova}}
  - contact.info: {id: "{{ unit_id }}"}
    expect: {xpath: {//contact:org: Ente di Prova, //extgovcon:ipaCode: "{{ ipa_code }}", //extgovcon:uoCode: "{{ uo_code }}"}}
  - contact.update: {id: "{{ id }}", chg: {email: other@pec.example.org}}
    expect: {result: 2308/8204}
    unchanged: {contact.info: {id: "{{ id }}"}}
  - contact.update: {id: "{{ id }}", chg: {voice: "+39.0600000001"}}
