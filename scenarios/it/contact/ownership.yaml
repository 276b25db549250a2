title: Only its registrar may read, change or delete a contact
covers: [guidelines 4.1.2, guidelines 3.2.1.1, guidelines 3.7.1.2, guidelines 9]
sessions: [owner, other]
vars: {id: "{{ new_id() }}", secret: "{{ new_auth_info() }}", missing: "{{ new_id() }}"}
steps:
  - contact.create: {like: "{{ policy.samples.person }}", id: "{{ id }}", auth_info: "{{ secret }}"}
  - as: other
    unchanged: {as: owner, contact.info: {id: "{{ id }}"}}
    steps:
      - contact.info: {id: "{{ id }}"}
        expect: {result: 2201/6001, xpath: {//contact:infData | //extcon:infData: {exists: false}}}
      - title: A contact's authInfo is ignored
        contact.info: {id: "{{ id }}", auth_info: "{{ secret }}"}
        expect: {result: 2201/6001}
      - contact.update: {id: "{{ id }}", chg: {email: other@example.com}}
        expect: {result: [2201/6001, 2308/8050]}
      - contact.update: {id: "{{ id }}", add: {status: clientUpdateProhibited}}
        expect: {result: [2201/6001, 2308/8050]}
      - contact.delete: {id: "{{ id }}"}
        expect: {result: 2201/6001}
  - contact.info: {id: "{{ missing }}"}
    expect:
      result: 2303/9003
      wrong_value: {element: id, namespace: "{{ ns.contact }}", value: "{{ missing }}"}
  - contact.update: {id: "{{ missing }}", chg: {email: other@example.com}}
    expect: {result: [2303/9003, 2004/9003]}
  - contact.delete: {id: "{{ missing }}"}
    expect: {result: [2303/9003, 2004/9003]}
