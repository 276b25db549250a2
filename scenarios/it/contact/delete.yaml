title: A contact can be deleted unless a domain refers to it
covers: [guidelines 3.7.1, guidelines 2.3.2]
steps:
  - use: domain
  - for_each: ["{{ registrant }}", "{{ admin }}", "{{ tech }}"]
    steps:
      - contact.delete: {id: "{{ item }}"}
        expect:
          result: 2305/8005
          wrong_value: {element: id, namespace: "{{ ns.contact }}", value: "{{ item }}"}
      - contact.info: {id: "{{ item }}"}
        expect: {statuses: [ok, linked]}
  - title: A second domain shares the technical contact
    use: domain
    into: second
    with: {registrant: "{{ registrant }}", admin: "{{ admin }}", tech: "{{ tech }}"}
  - domain.update: {name: "{{ domain }}", add: {tech: "{{ admin }}"}, rem: {tech: "{{ tech }}"}}
  - {contact.delete: {id: "{{ tech }}"}, expect: {result: 2305/8005}}
  - domain.update: {name: "{{ second.domain }}", add: {tech: "{{ admin }}"}, rem: {tech: "{{ tech }}"}}
  - {contact.info: {id: "{{ tech }}"}, expect: {statuses: [ok]}}
  - {contact.delete: {id: "{{ tech | lower }}"}, expect: {result: 1000, golden: deleted}}
  - {contact.info: {id: "{{ tech }}"}, expect: {result: 2303/9003}}
  - domain.update: {name: "{{ domain }}", add: {tech: "{{ tech }}"}}
    expect: {result: 2004/9003}
  - title: A deleted domain can be restored, so it still holds its contacts
    steps:
      - {use: contact}
      - domain.update: {name: "{{ domain }}", add: {tech: "{{ contact }}"}}
      - domain.delete: {name: "{{ domain }}"}
      - {contact.delete: {id: "{{ contact }}"}, expect: {result: 2305/8005}}
