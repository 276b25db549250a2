title: A contact needs no organisation, fax or registrant data, and its authInfo and disclose are ignored
covers: [guidelines 3.1.1.1]
steps:
  - use: contact-kept
    with: {data: {like: "{{ policy.samples.contact }}"}}
    cases:
      - {title: The fewest fields, with: {data: {postal_info: {org: ~}, fax: ~}}}
      - with: {data: {consent: false}}
      - with: {data: {postal_info: {org: Officine Esempio S.r.l.}, fax: "+39.0583000004"}}
      - with: {data: {auth_info: short}}
      - with: {data: {disclose: {flag: false, voice: true, email: true}}}
  - title: Consent may be written as a digit
    for_each: ["0", "1"]
    vars: {id: "{{ new_id() }}"}
    steps:
      - contact.create: {like: "{{ policy.samples.contact }}", id: "{{ id }}", consent: "{{ item }}", postal_info: {org: ~}}
      - contact.info: {id: "{{ id }}"}
        expect:
          xpath:
            //extcon:consentForPublishing: "{{ item == '1' }}"
            //contact:org[text()] | //extcon:registrant: {exists: false}
