title: Every Italian province is known by its two letters
covers: [guidelines 3.1.1.1, guidelines 3.1.1.2]
steps:
  - use: contact
  # The provinces of Sardinia that have come and gone since 2005 are left out.
  - for_each: [
      AG, AL, AN, AO, AP, AQ, AR, AT, AV, BA, BG, BI, BL, BN, BO, BR, BS, BT, BZ, CA, CB, CE, CH, CL, CN, CO, CR,
      CS, CT, CZ, EN, FC, FE, FG, FI, FM, FR, GE, GO, GR, IM, IS, KR, LC, LE, LI, LO, LT, LU, MB, MC, ME, MI, MN,
      MO, MS, MT, NA, NO, NU, OR, PA, PC, PD, PE, PG, PI, PN, PO, PR, PT, PU, PV, PZ, RA, RC, RE, RG, RI, RM, RN,
      RO, SA, SI, SO, SP, SR, SS, SV, TA, TE, TN, TO, TP, TR, TS, TV, UD, VA, VB, VC, VE, VI, VR, VT, VV]
    contact.update: {id: "{{ contact }}", chg: {postal_info: {like: "{{ policy.samples.contact.postal_info }}", sp: "{{ item }}"}}}
  - contact.info: {id: "{{ contact }}"}
    expect: {xpath: {//contact:sp: VV}}
