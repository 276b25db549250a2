title: An update must add, remove or change something
covers: [RFC 5733 3.2.5]
applies_if: ns.contact in greeting.objects
steps:
  - use: contact
  - contact.update: {id: "{{ contact }}"}
    unchanged: {contact.info: {id: "{{ contact }}"}}
    verifies: contact/update-not-empty
    expect: {result: [2003, 2001, 2306, 2308]}
    cases: [{title: nothing at all}, {title: an empty change, with: {chg: {}}}]
