title: A registrant belongs to the EEA, the Vatican, San Marino, Switzerland or the United Kingdom
covers: [guidelines 3.1.1.2, guidelines 9]
steps:
  - use: foreign-samples
  - title: A natural person may be a citizen of any of them
    for_each: [
      AT, BE, BG, CH, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HR, HU, IE,
      IS, LI, LT, LU, LV, MT, NL, NO, PL, PT, RO, SE, SI, SK, SM, VA]
    contact.create: {like: "{{ foreign_person }}", id: "{{ new_id() }}", postal_info: {cc: US}, registrant: {nationality: "{{ item }}"}}
  - title: Or live in one
    use: contact-kept
    with: {data: {like: "{{ foreign_person }}", registrant: {nationality: US}}}
  - title: But not neither
    for_each: [US, AL, AD, MC, TR, UA, RS]
    contact.create:
      {like: "{{ foreign_person }}", id: "{{ new_id() }}", postal_info: {cc: "{{ item }}"}, registrant: {nationality: "{{ item }}"}}
    expect: {result: [2308/8069, 2004/8051]}
  - contact.create: {like: "{{ foreign_person }}", id: "{{ new_id() }}", registrant: {nationality: XX}}
    expect: {result: 2004/8050}
  - title: For any other registrant, country and nationality are the same one of them
    vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ foreign_company }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {with: {registrant: {nationality: XX}}, result: [2004/8050, 2004/8051]}
      - {with: {registrant: {nationality: US}}, result: [2004/8051, 2004/8064, 2308/8069]}
      - {with: {registrant: {nationality: DE}}, result: [2004/8051, 2004/8064, 2308/8069]}
      # Appendix N has no VAT number for such a country.
      - {with: {postal_info: {cc: US}}, result: [2308/8069, 2004/8051, 2004/8027]}
      - {with: {postal_info: {cc: US}, registrant: {nationality: US}}, result: [2308/8069, 2004/8051, 2004/8027]}
  - title: The nationality in lower case, which server design 8.1.1.2 allows only to a gov.it registrant
    contact.create: {like: "{{ policy.samples.company }}", id: "{{ new_id() }}", registrant: {nationality: it}}
    should: {result: 1000}
