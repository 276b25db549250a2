title: A request is read by its namespaces, whatever its prefixes, comments and byte-order mark
covers: [guidelines 6, guidelines 6.1]
vars: {id: "{{ new_id() }}"}
steps:
  - raw:
      xml: >-
        <?xml version="1.0" encoding="UTF-8"?><!-- a comment -->
        <e:epp xmlns:e="urn:ietf:params:xml:ns:epp-1.0"><e:command><e:check>
        <check xmlns="urn:ietf:params:xml:ns:contact-1.0"><id> <![CDATA[{{ id }}]]> </id></check>
        </e:check></e:command></e:epp>
    expect: {result: 1000, available: {"{{ id }}": true}}
    cases:
      - with: {bom: false}
      - with: {bom: true}
