title: WHOIS says whether a domain is signed and whether its registrar is accredited for DNSSEC
covers: [guidelines 5.2, guidelines 16.2]
sessions: {accredited: {account: {dnssec: true}}, ordinary: {account: {dnssec: false}}}
steps:
  - use: ds-records
  - verifies: whois/dnssec
    cases:
      - {as: accredited, vars: {dnssec: {ds: "{{ ds[0] }}"}, signed: "yes", logo: "yes"}}
      - {as: accredited, vars: {dnssec: ~, signed: "no", logo: "yes"}}
      - {as: ordinary, vars: {dnssec: ~, signed: "no", logo: "no"}}
    steps:
      - {use: delegated-domain, with: {dnssec: "{{ dnssec }}"}}
      - whois: "{{ domain }}"
        wait: "{{ policy.whois_delay }}"
        expect: {xpath: {"//field[@name='Signed']": "{{ signed }}", "//field[@name='DNSSEC']": "{{ logo }}"}}
