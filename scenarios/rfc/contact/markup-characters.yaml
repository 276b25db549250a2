title: Characters that XML reserves come back as they were sent
covers: [RFC 5730 2, RFC 5733 3.1.2]
applies_if: ns.contact in greeting.objects
steps:
  - use: contact
    with: {fields: {postal_info: {name: "O'Example & Sons"}}}
  - contact.info: {id: "{{ contact }}"}
    verifies: epp/xml-syntax
    expect:
      xpath: {"//contact:postalInfo/contact:name": {equals: "O'Example & Sons"}}
