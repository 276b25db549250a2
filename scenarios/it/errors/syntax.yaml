title: A request that is not valid EPP gets a syntax error, and the session goes on
covers: [guidelines 6.1, guidelines 8, guidelines 9]
steps:
  - contact.check: {id: "{{ new_id() }}"}
  - raw: {}
    expect: {result: 2001/4003}
    cases:
      - {title: Not XML, with: {xml: this is not XML}}
      - {title: Cut short, with: {xml: '<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command><logout/>'}}
      - {title: Another namespace, with: {xml: '<epp xmlns="urn:example:epp"><command><logout/></command></epp>'}}
      - {title: Another root, with: {xml: '<command xmlns="urn:ietf:params:xml:ns:epp-1.0"><logout/></command>'}}
      - {title: No command, with: {xml: '<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command/></epp>'}}
      - title: An unknown command
        with: {xml: '<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command><dance/></command></epp>'}
      - title: An unknown element
        with:
          xml: >-
            <epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command><check>
            <check xmlns="urn:ietf:params:xml:ns:contact-1.0"><id>ABC123</id><colour>red</colour></check>
            </check></command></epp>
  - {contact.check: {}, expect: {result: [2001/4003, 2004/5053]}}
  - {domain.check: {}, expect: {result: [2001/4003, 2004/5053]}}
  - contact.check: {id: "{{ new_id() }}"}
