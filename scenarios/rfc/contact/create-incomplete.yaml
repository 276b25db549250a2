title: A contact that lacks a required element is not created
covers: [RFC 5733 3.2.1, RFC 5733 7]
tags: [icann, icann-epp-07]
applies_if: ns.contact in greeting.objects
steps:
  - use: contact-data
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ contact_data }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    verifies: [contact/required-elements, epp-07]
    expect: {result: [2001, 2003]}
    cases:
      - with: {id: ~}
      - with: {postal_info: ~}
      - with: {postal_info: {type: ~}}
      - with: {postal_info: {name: ~}}
      - with: {postal_info: {city: ~}}
      - with: {postal_info: {cc: ~}}
      - with: {email: ~}
      - {with: {auth_info: ~}, verifies: contact/auth-info-required}
      - {with: {postal_info: {name: ""}}, result: [2001, 2003, 2004, 2005]}
      - {with: {postal_info: {city: ""}}, result: [2001, 2003, 2004, 2005]}
      - {with: {postal_info: {cc: ""}}, result: [2001, 2003, 2004, 2005]}
      - {with: {email: ""}, result: [2001, 2003, 2004, 2005]}
