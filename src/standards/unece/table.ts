// The current codes of UN/ECE Recommendation 20, revision 17, that have an exact size. Each goes by its name: the
// published conversion factors are rounded, and some are wrong.

/**
 * `code=unit` by subject, each unit spelt as it prints. Where a third spelling fits two codes, as `1000*mL` fits `LTR`
 * and `DMQ`, the earlier one is written.
 */
export const CODES: Readonly<Record<string, string>> = {
  'Counts and international units': `
    H87=each PR=pair DZN=dozen GRO=gross NIU=IU BIL=10^12*each CEN=100*each DPR=12*pair GGR=12*gross HAD=each*d
    HIU=100*IU HMO=each*mo HWE=each*wk IUG=IU/g MIL=1000*each MIO=10^6*each MIU=10^6*IU MLD=10^9*each SCO=20*each
    TPR=10*pair TRL=10^18*each E33=ft/(1000*each)`,

  Ratios: `
    59=ppm 61=ppb NX=permille P1=% Q26=1 B82=in/ft E40=1/100000 E98=degC/K H64=mg/g H65=mL/m^3 H91=%/10000 H92=%/100000
    H93=%/100 H94=%/1000 J20=degF/K J33=ug/kg J36=uL/L J87=cm^3/m^3 J91=dm^3/m^3 L19=mL/L L21=mm^3/m^3 L32=ng/kg
    NA=mg/kg Q29=ug/hg`,

  Length: `
    CMT=cm DMT=dm FOT=ft HMT=hm INH=in KMT=km MAM=Mm MMT=mm MTR=m NMI=nmi SMI=mi YRD=yd JPS=100*m 4H=um 77=mil
    A11=angstrom A12=au A45=dam A71=fm AK=fathom B57=ly C45=nm C52=pm C63=pc F49=rod H82=point LK=link M50=furlong
    M51=ft_survey M52=mi_survey X1=chain H79=mm/3 H80=7*in/4 M49=66*ft_survey M7=in/10^6`,

  Area: `
    ACR=acre CMK=cm^2 DAA=dunam DMK=dm^2 FTK=ft^2 INK=in^2 KMK=km^2 MIK=mi^2 MMK=mm^2 MTK=m^2 YDK=yd^2 H16=are H18=ha
    H30=um^2 M47=cmil M48=mi_survey^2 TI=1000*in^2`,

  Volume: `
    LTR=L MTQ=m^3 HH=CCF BFT=board_ft BLL=bbl BUA=bu BUI=bu_imp CLT=cL CMQ=cm^3 DLT=dL DMA=dam^3 DMQ=dm^3 FTQ=ft^3
    GIA=gill GII=gill_imp GLI=gal_imp GLL=gal HLT=hL INQ=in^3 MAL=ML MLT=mL MMQ=mm^3 OZA=floz OZI=floz_imp PTD=pt_dry
    PTI=pt_imp PTL=pt QTD=qt_dry QTI=qt_imp QTL=qt YDQ=yd^3 BLD=7056*in^3 GLD=4*qt_dry HMQ=10^6*m^3 MBF=1000*board_ft
    4G=uL A44=daL FC=Mcf G21=cup G23=peck G24=tbsp G25=tsp H19=hm^3 H20=km^3 K6=kL M68=cord M69=mi^3 M70=ton_register
    Q32=fL Q33=pL Q34=nL B4=36*gal_imp BP=100*board_ft FF=100*m^3 J57=35*gal_imp L43=2*gal_imp
    M67=acre_survey*ft_survey R9=1000*m^3`,

  'Other powers of length': `
    B83=m^4 D69=in^4 E39=dpi G77=mm^4 N27=ft^4 C85=1/angstrom C86=1/m^3 C92=1/m C93=1/m^2 E31=m^2/L E90=1/cm H50=1/cm^3
    H98=%/in H99=%/m J10=%/mm K20=1/ft^3 K49=1/in^3 K63=1/L L20=1/mm^3 M10=1/yd^3 P78=1/in^2 Q24=1/in`,

  Mass: `
    APZ=ozt CGM=cg CTM=carat CWA=cwt_short CWI=cwt_long DRA=dr_ap DRI=dr DWT=pennyweight GRM=g GRN=grain HGM=hg KGM=kg
    LBR=lb LBT=lb_troy LTN=ton_long MGM=mg ONZ=oz SCR=scruple STI=st STN=ton_short TNE=t DTN=100*kg KTN=1000*t QTR=2*st
    2U=Mg D43=Da DG=dg DJ=dag F13=slug MC=ug M85=175*g/6 M86=500*g`,

  'Time and frequency': `
    HTZ=Hz ANN=yr DAY=d HUR=h KHZ=kHz MHZ=MHz MIN=min MON=mo MTZ=mHz SEC=s WEE=wk DAD=10*d FIT=1/(10^9*h) QAN=3*mo
    SAN=6*mo A86=GHz B52=ks B98=us C26=ms C47=ns D29=THz H70=ps C94=1/min C97=1/s E91=1/d H09=1/yr H10=1/h H11=1/mo
    H71=%/mo H85=1/wk L95=365*d M36=30*d M37=360*d M56=10*ns`,

  'Speed, and other products of length and time': `
    KNT=kn KMH=km/h MKD=m^2*d MKM=m^2*mo MKW=m^2*wk MQD=m^3*d MQM=m^3*mo MQW=m^3*wk MRD=m*d MRM=m*mo MRW=m*wk MSK=m/s^2
    MTS=m/s 4C=cSt 91=stokes A76=galileo C11=mGal FR=fpm HM=mph K40=gn 2M=cm/s 2X=m/min 35=mL/(cm^2*s) A73=ft/s^2
    B81=1/(m^2*s) C16=mm/s C17=mm^2/s C87=1/(m^3*s) C99=1/(s*m^2) D93=s/m^3 FS=ft/s G08=in^2/s H34=Hz*m H39=MHz*km
    H49=cm/h H66=mm/yr H67=mm/h H81=mm/min IU=in/s IV=in/s^2 K14=ft/h M17=kHz*m M18=GHz*m M22=mL/(cm^2*min) M27=MHz*m
    M38=km/s^2 M39=cm/s^2 M40=yd/s^2 M41=mm/s^2 M42=mi/s^2 M57=mi/min M58=mi/s M60=m/h M61=in/yr M62=km/s M63=in/min
    M64=yd/s M65=yd/min M66=yd/h M79=ft^2/h M81=cm^2/s S3=ft^2/s S4=m^2/s`,

  'Density, and other products of mass and length': `
    B35=kg/L GL=g/L KMQ=kg/m^3 TKM=t*km A47=dtex A49=denier D34=tex 22=dL/g 23=g/cm^3 25=g/cm^2 28=kg/m^2 37=oz/ft^2
    4Q=oz*in 4R=oz*ft 87=lb/ft^3 A39=m^3/kg A93=g/m^3 B32=kg*m^2 B34=kg/dm^3 B72=Mg/m^3 C12=mg/m D21=m^2/kg D41=t/m^3
    D5=kg/cm^2 F18=kg*cm^2 F19=kg*mm^2 F20=lb*in^2 F23=g/dm^3 FP=lb/ft^2 G31=kg/cm^3 G32=oz/yd^3 GE=lb/gal GF=g/m
    GJ=g/mL GM=g/m^2 GO=mg/m^2 GP=mg/m^3 GQ=ug/m^3 H15=cm^2/g H29=ug/L H63=mg/cm^2 H76=g/mm H83=L/kg H84=g*mm IA=in*lb
    K41=grain/gal K65=lb*ft^2 K71=lb/gal_imp K84=lb/yd^3 KL=kg/m KW=kg/mm KX=mL/kg L37=oz/gal_imp L38=oz/gal
    L39=oz/in^3 L65=slug/ft^3 L92=ton_long/yd^3 L93=ton_short/yd^3 LA=lb/in^3 M1=mg/L M31=kg/km M84=lb/yd M94=kg*m
    N22=oz/in^2 N24=g/mm^2 N25=lb/yd^2 N28=dm^3/kg N29=ft^3/lb N30=in^3/lb ON=oz/yd^2 P2=lb/ft PO=lb/in`,

  'Flow of volume': `
    E32=L/h G51=L/s L2=L/min LD=L/d MQH=m^3/h MQS=m^3/s TQD=1000*m^3/d 2L=cfm E17=cfs G2=gpm G50=gph GB=gpd 2J=cm^3/s
    2K=ft^3/h 40=mL/s 41=mL/min 4X=kL/h 5A=bbl/min B1=bbl/d E92=dm^3/h G3=gal_imp/min G47=cm^3/d G48=cm^3/h
    G49=cm^3/min G52=m^3/d G53=m^3/min G54=mL/d G55=mL/h G56=in^3/h G57=in^3/min G58=in^3/s J58=35*gal_imp/min
    J59=35*gal_imp/d J60=35*gal_imp/h J61=35*gal_imp/s J62=bbl/h J63=bbl/s J64=bu_imp/d J65=bu_imp/h J66=bu_imp/min
    J67=bu_imp/s J68=bu/d J69=bu/h J70=bu/min J71=bu/s J90=dm^3/d J92=dm^3/min J93=dm^3/s J95=floz_imp/d J96=floz_imp/h
    J97=floz_imp/min J98=floz_imp/s J99=floz/d K10=floz/h K11=floz/min K12=floz/s K22=ft^3/d K26=gal_imp/d
    K27=gal_imp/h K28=gal_imp/s K30=gal/s K32=gill_imp/d K33=gill_imp/h K34=gill_imp/min K35=gill_imp/s K36=gill/d
    K37=gill/h K38=gill/min K39=gill/s K94=qt_imp/d K95=qt_imp/h K96=qt_imp/min K97=qt_imp/s K98=qt/d K99=qt/h
    L10=qt/min L11=qt/s L44=2*gal_imp/d L45=2*gal_imp/h L46=2*gal_imp/min L47=2*gal_imp/s L48=peck/d L49=peck/h
    L50=peck/min L51=peck/s L53=pt_imp/d L54=pt_imp/h L55=pt_imp/min L56=pt_imp/s L57=pt/d L58=pt/h L59=pt/min L60=pt/s
    M12=yd^3/d M13=yd^3/h M15=yd^3/min M16=yd^3/s`,

  'Flow of mass': `
    KGS=kg/s 4M=mg/h 4U=lb/h 4W=ton_short/h E18=t/h E93=kg/h F26=g/d F27=g/h F28=g/min F29=g/s F30=kg/d F31=kg/min
    F32=mg/d F33=mg/min F34=mg/s K66=lb/d K78=lb/min K81=lb/s L33=oz/d L34=oz/h L35=oz/min L36=oz/s L63=slug/d
    L66=slug/h L67=slug/min L68=slug/s L71=t/d L78=t/min L81=t/s L85=ton_long/d L88=ton_short/d M88=t/mo M89=t/yr
    M90=1000*lb/h`,

  'Gas at reference conditions': `
    KWN=kWh/Nm3 KWS=kWh/Sm3 MNJ=MJ/Nm3 NM3=Nm3 SM3=Sm3 Q37=Sm3/d Q38=Sm3/h Q39=Nm3/d Q40=Nm3/h Q41=J/Nm3 Q42=J/Sm3`,

  'Force, pressure, viscosity and the rest of mechanics': `
    KPA=kPa MPA=MPa PAL=Pa NU=N*m ATM=atm BAR=bar HBA=hbar KBA=kbar MBR=mbar NEW=N KNM=kN/m^2 74=mPa 89=poise A89=GPa
    A97=hPa B47=kN B73=MN B85=ubar B92=uN B96=uPa C20=mN C7=cP C78=lbf F78=inH2O F79=inHg H75=daPa K85=psf L40=ozf
    M75=kip M76=poundal M78=gf N20=ksi N23=mH2O PS=psi 33=kPa*m^2/g 34=kPa/mm 4P=N/m 85=ft*lbf A74=ft*lbf/s B31=kg*m/s
    B33=kg*m^2/s B48=kN*m B74=MN*m B93=uN*m C22=mN/m C24=mPa*s C53=N*m*s C54=N*m^2/kg^2 C55=N/m^2 C56=N/mm^2 C57=N*s
    C58=N*s/m C65=Pa*s C66=Pa*s/m^3 C67=Pa*s/m D83=mN*m DN=dN*m E01=N/cm^2 E41=kgf/mm^2 E42=kgf/cm^2 E44=kgf*m/cm^2
    F17=lbf/ft F21=lbf*in F25=g/Hz F47=N/mm F48=lbf/in F88=N*cm F91=bar*L/s F92=bar*m^3/s F93=hPa*L/s F94=hPa*m^3/s
    F95=mbar*L/s F96=mbar*m^3/s F97=MPa*L/s F98=MPa*m^3/s F99=Pa*L/s G01=Pa*m^3/s G19=N*m/kg G20=lbf*ft/lb H42=Pa/m
    H56=kg/(m^2*s) H59=m^2/N H69=pPa/km J32=poise/10^6 J72=cN*m K15=ft*lbf/h K16=ft*lbf/min K31=gf/cm^2 K67=lb/(ft*h)
    K68=lb/(ft*s) K87=psi*in^3/s K88=psi*L/s K89=psi*m^3/s K90=psi*yd^3/s K91=lbf*s/ft^2 K92=lbf*s/in^2 L41=ozf*in
    L64=slug/(ft*s) L94=2000*lbf M23=N/cm M32=Pa*s/L M77=kg*m/s^2 M92=lbf*ft M95=poundal*ft M96=poundal*in M97=dyn*m
    M98=kg*cm/s M99=g*cm/s N10=lb*ft/s N11=lb*in/s N21=poundal/ft^2 N26=poundal/in^2 N31=kN/m N32=poundal/in N33=lbf/yd
    N34=poundal*s/ft^2 N36=N*s/m^2 N37=kg/(m*s) N38=kg/(m*min) N39=kg/(m*d) N40=kg/(m*h) N41=g/(cm*s)
    N42=poundal*s/in^2 N43=lb/(ft*min) N44=lb/(ft*d) N46=ft*poundal N47=in*poundal P42=Pa^2*s P79=Pa*m^2/kg P80=mPa/m
    P81=kPa/m P82=hPa/m P83=atm/m P84=at/m P85=Torr/m P86=psi/in P88=1/poise P89=lbf*ft/in Q20=s/kg`,

  'Anything per pressure': `
    C96=1/Pa E99=hPa/bar F03=kPa/bar F04=mbar/bar F05=MPa/bar F06=poise/bar F07=Pa/bar F58=1/bar F62=g/(d*bar)
    F63=g/(h*bar) F64=g/(min*bar) F65=g/(s*bar) F66=kg/(d*bar) F67=kg/(h*bar) F68=kg/(min*bar) F69=kg/(s*bar)
    F70=mg/(d*bar) F71=mg/(h*bar) F72=mg/(min*bar) F73=mg/(s*bar) F74=g/bar F75=mg/bar G04=cm/bar G05=m/bar G06=mm/bar
    G11=g/(cm^3*bar) G12=g/(dm^3*bar) G13=g/(L*bar) G14=g/(m^3*bar) G15=g/(mL*bar) G16=kg/(cm^3*bar) G17=kg/(L*bar)
    G18=kg/(m^3*bar) G41=m^2/(s*bar) G46=stokes/bar G78=cm^3/(d*bar) G79=cm^3/(h*bar) G80=cm^3/(min*bar)
    G81=cm^3/(s*bar) G82=L/(d*bar) G83=L/(h*bar) G84=L/(min*bar) G85=L/(s*bar) G86=m^3/(d*bar) G87=m^3/(h*bar)
    G88=m^3/(min*bar) G89=m^3/(s*bar) G90=mL/(d*bar) G91=mL/(h*bar) G92=mL/(min*bar) G93=mL/(s*bar) G94=cm^3/bar
    G95=L/bar G96=m^3/bar G97=mL/bar H07=Pa*s/bar H53=kg/bar H55=kg/(dm^3*bar) H72=%/hbar H96=%/bar J12=permille/psi
    J35=ug/(m^3*bar) J74=cP/bar J85=cm/(s*bar) K17=ft/psi K19=ft/(s*psi) K23=ft^3/psi K46=in/psi K48=in/(s*psi)
    K70=lb/(ft^3*psi) K74=lb/(h*psi) K76=lb/(in^3*psi) K77=lb/psi K80=lb/(min*psi) K83=lb/(s*psi) K93=1/psi
    L13=m/(s*bar) L16=mPa*s/bar L18=mg/(m^3*bar) L70=t/bar L73=t/(d*bar) L75=t/(h*bar) L77=t/(m^3*bar) L80=t/(min*bar)
    L83=t/(s*bar) L90=ton_short/(h*psi) L91=ton_short/psi L99=yd/psi M14=yd^3/psi M53=m/Pa M59=m/(s*Pa) M71=m^3/Pa
    M73=kg/(m^3*Pa) M74=kg/Pa M80=stokes/Pa M82=m^2/(s*Pa) M87=kg/(s*Pa) N35=poise/Pa N45=m^3/(s*Pa) Q28=kg/(m^2*Pa*s)`,

  'Energy and power': `
    JOU=J WTT=W BHP=hp BTU=Btu GWH=GWh KJO=kJ KWH=kWh KWT=kW MAW=MW MWH=MWh WHR=Wh KWY=kW*yr 3B=MJ A13=aJ A53=eV A68=EJ
    A70=fJ A85=GeV A90=GW B29=keV B71=MeV C15=mJ C31=mW C49=nW C68=PJ C75=pW D30=TJ D31=TW D32=TWh D80=uW GV=GJ
    K43=hp_electric K53=kcal N12=hp_metric N70=quad N71=therm N72=therm_us 2I=Btu/h A54=eV/m A55=eV*m^2 A56=eV*m^2/kg
    AZ=Btu/lb B12=J/m B13=J/m^2 B14=J/m^4 B18=J*s B20=J*m^2/kg B42=kJ/kg B8=J/m^3 C32=mW/m^2 C76=pW/m^2 C88=1/(eV*m^3)
    C90=1/(J*m^3) D03=kWh/h D16=cm^2/erg D20=m^2/J D54=W/m^2 D73=J*m^2 D78=MJ/s D85=uW/m^2 D95=J/g E07=MWh/h E08=MW/Hz
    E14=1000*cal_IT E15=kcal/h E16=MMBtu/h E43=J/cm^2 E46=kWh/m^3 H47=W/m^3 H74=W/m J2=J/kg J44=Btu/min J45=Btu/s
    J47=Btu_th/h J51=Btu_th/min J52=Btu_th/s J55=W*s J81=cal/min J82=cal/s JK=MJ/kg JM=MJ/m^3 K54=kcal/min K55=kcal/s
    M9=MMBtu/Mcf N48=W/cm^2 N49=W/in^2 N50=Btu/(ft^2*h) N51=Btu_th/(ft^2*h) N52=Btu_th/(ft^2*min) N53=Btu/(ft^2*s)
    N54=Btu_th/(ft^2*s) N55=Btu/(in^2*s) N56=cal/(cm^2*min) N57=cal/(cm^2*s) N58=Btu/ft^3 N59=Btu_th/ft^3 N73=Btu_th/lb
    N91=1/J P14=J/s P15=J/min P16=J/h P17=J/d P18=kJ/s P19=kJ/min P20=kJ/h P21=kJ/d P37=Btu/ft^2 P38=Btu_th/ft^2
    P39=cal/cm^2 Q21=W*m^2 Q31=kJ/g Q35=MW/min WA=W/kg`,

  'Temperature, and anything per degree': `
    CEL=degC FAH=degF KEL=K A48=degR A20=Btu/(s*ft^2*degR) A21=Btu/(lb*degR) A22=Btu/(s*ft*degR) A23=Btu/(h*ft^2*degR)
    B11=J/(kg*K) B21=K/W B41=kJ/K B43=kJ/(kg*K) C64=Pa/K C91=1/K D18=m*K D19=m^2*K/W D52=W/K D53=W/(m*K) D55=W/(m^2*K)
    D56=W/(m^2*K^4) E47=kWh/K E97=mm/(degC*m) F10=K/h F11=K/min F12=K/s F14=g/K F15=kg/K F16=mg/K F35=g/(d*K)
    F36=g/(h*K) F37=g/(min*K) F38=g/(s*K) F39=kg/(d*K) F40=kg/(h*K) F41=kg/(min*K) F42=kg/(s*K) F43=mg/(d*K)
    F44=mg/(h*K) F45=mg/(min*K) F46=mg/(s*K) F50=um/K F51=cm/K F52=m/K F53=mm/K F60=degC/bar F61=K/bar F77=Pa*s/K
    F81=bar/K F82=hPa/K F83=kPa/K F84=mbar/K F85=MPa/K F86=poise/K G09=m^2/(s*K) G10=stokes/K G27=cm^3/K G28=L/K
    G29=m^3/K G30=mL/K G33=g/(cm^3*K) G34=g/(dm^3*K) G35=g/(L*K) G36=g/(m^3*K) G37=g/(mL*K) G38=kg/(cm^3*K)
    G39=kg/(L*K) G40=kg/(m^3*K) G61=cm^3/(d*K) G62=cm^3/(h*K) G63=cm^3/(min*K) G64=cm^3/(s*K) G65=L/(d*K) G66=L/(h*K)
    G67=L/(min*K) G68=L/(s*K) G69=m^3/(d*K) G70=m^3/(h*K) G71=m^3/(min*K) G72=m^3/(s*K) G73=mL/(d*K) G74=mL/(h*K)
    G75=mL/(min*K) G76=mL/(s*K) H12=degC/h H13=degC/min H14=degC/s H25=%/K H35=K*m/W H54=kg/(dm^3*K) H73=%/daK
    J19=degF*h*ft^2/Btu_th J21=degF/bar J22=degF*h*ft^2/Btu J23=degF/h J24=degF/min J25=degF/s J26=1/degF J28=degR/h
    J29=degR/min J30=degR/s J34=ug/(m^3*K) J40=Btu/(ft*h*degF) J41=Btu*in/(h*ft^2*degF) J42=Btu*in/(s*ft^2*degF)
    J43=Btu/(lb*degF) J46=Btu_th/(ft*h*degF) J48=Btu_th*in/(h*ft^2*degF) J49=Btu_th*in/(s*ft^2*degF)
    J50=Btu_th/(lb*degF) J73=cP/K J76=cal_IT/(g*degC) J78=cal/(cm*s*degC) J79=cal/(g*degC) J83=31*m^2*K/(200*W)
    J84=cm/(s*K) JE=J/K K13=ft/degF K18=ft/(s*degF) K21=ft^3/degF K45=in/degF K47=in/(s*degF)
    K52=1000*cal_IT/(h*m*degC) K64=lb/degF K69=lb/(ft^3*degF) K73=lb/(h*degF) K75=lb/(in^3*degF) K79=lb/(min*degF)
    K82=lb/(s*degF) K86=psi/degF L12=m/(s*K) L14=m^2*h*degC/(1000*cal_IT) L15=mPa*s/K L17=mg/(m^3*K) L69=t/K
    L72=t/(d*K) L74=t/(h*K) L76=t/(m^3*K) L79=t/(min*K) L82=t/(s*K) L87=ton_short/degF L89=ton_short/(h*degF)
    L98=yd/degF M11=yd^3/degF M20=1/MK M25=%/degC N60=Btu/degF N61=Btu_th/degF N62=Btu/degR N63=Btu_th/degR
    N64=Btu_th/(lb*degR) N65=1000*cal_IT/(g*K) N74=Btu/(h*ft^2*degF) N75=Btu_th/(h*ft^2*degF) N76=Btu/(s*ft^2*degF)
    N77=Btu_th/(s*ft^2*degF) N78=kW/(m^2*K) N79=K/Pa N80=W/(m*degC) N81=kW/(m*K) N82=kW/(m*degC) N83=1/degC
    N84=degF*h/Btu N85=degF*h/Btu_th N86=degF*s/Btu N87=degF*s/Btu_th N88=degF*h*ft^2/(Btu*in)
    N89=degF*h*ft^2/(Btu_th*in)`,

  'Angle, and anything per angle': `
    RPM=rpm RPS=rps A91=gon B97=urad C25=mrad C81=rad D27=sr D61=arcmin D62=arcsec DD=deg M44=rev 2A=rad/s 2B=rad/s^2
    C83=rad*m^2/kg C84=rad/m D1=1/(s*sr) D17=cm^2/(sr*erg) D2=1/(s*sr*m^2) D24=m^2/sr D25=m^2/(sr*J) D57=W/sr
    D58=W/(sr*m^2) D94=s/(m^3*rad) E96=deg/s F89=N*m/deg H27=deg/m H57=in/rev H90=%/deg M43=rev/6400 M45=deg/s^2
    M55=m/rad M93=N*m/rad P97=1/rad Q22=s/(rad*m^3)`,

  'Electricity and magnetism': `
    AMH=Ah AMP=A COU=C FAR=F KVA=kVA KVR=kvar KVT=kV MAH=Mvarh MAR=Mvar MVA=MVA OHM=ohm SIE=S TAH=kAh VLT=V WEB=Wb
    CKG=C/kg 2Z=mV 4K=mA 4O=uF 4T=pF 81=H A87=Gohm B22=kA B26=kC B49=kohm B53=kS B75=Mohm B78=MV B84=uA B86=uC B90=uH
    B94=uohm B99=uS C10=mF C14=mH C27=mS C29=mT C33=mWb C39=nA C40=nC C41=nF C43=nH C48=nT C70=pA C71=pC C73=pH
    C79=kVAh D33=T D44=var D46=VA D77=MC D81=uT D82=uV D86=mC E09=mAh E45=mohm H38=MA H44=Tohm H48=aF K3=kvarh M35=mVA
    N90=kF N92=pS N99=pV P11=kWb P13=kT P22=nohm P24=kH A10=A*m^2/(J*s) A2=A/cm A26=C*m A27=C*m^2/V A28=C/cm^3
    A29=C/m^3 A3=A/mm A30=C/mm^3 A31=C/(kg*s) A33=C/cm^2 A34=C/m^2 A35=C/mm^2 A38=m^3/C A4=A/cm^2 A41=A/m^2 A5=A*m^2
    A6=A/(m^2*K^2) A69=F/m A7=A/mm^2 A8=A*s A84=GC/m^3 A88=Gohm*m A98=H/m AE=A/m B23=kA/m^2 B24=kA/m B27=kC/m^3
    B28=kC/m^2 B50=kohm*m B54=kS/m B55=kV/m B56=kWb/m B66=MA/m^2 B69=MC/m^3 B70=MC/m^2 B76=Mohm*m B77=MS/m B79=MV/m
    B87=uC/m^3 B88=uC/m^2 B89=uF/m B91=uH/m B95=uohm*m C23=mohm*m C3=uV/m C30=mV/m C42=nF/m C44=nH/m C46=nohm*m
    C60=ohm*cm C61=ohm*m C72=pF/m C8=mC/kg C89=1/H D10=S/m D26=m^2/(V*s) D45=V^2/K^2 D47=V/cm D48=V/K D49=mV/K D50=V/m
    D51=V/mm D59=Wb/m D60=Wb/mm D88=mC/m^3 D89=mC/m^2 F08=mA/in F22=lbf*ft/A F54=mohm/m F55=ohm/mi F56=ohm/km
    F57=mA/psi F59=mA/bar F76=mA/mm F87=V/(L*min) F90=N*m/A G42=uS/cm G43=uS/m G44=nS/cm G45=nS/m G59=mA/(L*min)
    G60=V/bar G98=uH/kohm G99=uH/ohm H03=H/kohm H04=H/ohm H05=mH/kohm H06=mH/ohm H22=V/psi H23=V/in H24=V/us H26=ohm/m
    H28=uF/km H31=A/kg H32=A^2*s H33=F/km H36=Mohm/km H37=Mohm/m H40=N/A H43=S/cm H45=V*s/m H46=V/s H58=m/(V*s)
    H61=mS/cm H62=mV/min H88=Mohm*km H89=%/ohm H95=%/V J53=C*m^2/kg L42=pS/m M21=1/kVAh M24=ohm*km M26=Gohm/m
    M30=1/(VA*s) N93=A/Pa N94=C/2997924580 N95=A*min N96=10*A N97=Oe*cm N98=V/Pa P10=C/m P23=ohm*cmil/ft P49=N*m^2/A
    P50=Wb*m P96=1/V Q10=J/T Q23=1/Wb VA=VA/kg`,

  Light: `
    CDL=cd KLX=klx LUM=lm LUX=lx P27=footcandle P29=footlambert P33=kcd P34=mcd A24=cd/m^2 B59=lm*h B60=lm/m^2 B61=lm/W
    B62=lm*s B63=lx*h B64=lx*s P25=lm/ft^2 P26=lm/cm^2 P28=cd/in^2 P30=footlambert*ft^2/cm^2 P31=cd/cm^2 P32=cd/ft^2`,

  'Amount of substance': `
    KAT=kat B45=kmol C18=mmol C34=mol FH=umol P44=lbmol Z9=nmol A32=C/mol A36=cm^3/mol A37=dm^3/mol A40=m^3/mol
    A94=g/mol B15=J/mol B16=J/(mol*K) B44=kJ/mol B46=kmol/m^3 B58=L/mol C19=mol/kg C35=mol/dm^3 C36=mol/m^3 C38=mol/L
    C82=rad*m^2/mol C95=1/mol D12=S*m^2/mol D22=m^2/mol D74=kg/mol D87=mmol/kg E94=kmol/s E95=mol/s F24=kg/kmol
    H68=mmol/g K58=kmol/h K59=kmol/(m^3*K) K60=kmol/(m^3*bar) K61=kmol/min L23=mol/h L24=mol/(kg*K) L25=mol/(kg*bar)
    L26=mol/(L*K) L27=mol/(L*bar) L28=mol/(m^3*K) L29=mol/(m^3*bar) L30=mol/min M33=mmol/L P45=lbmol/s P46=lbmol/min
    P47=kmol/kg P48=lbmol/lb P51=mol/(kg*Pa) P52=mol/(m^3*Pa)`,

  Radiation: `
    BQL=Bq CUR=Ci GBQ=GBq MCU=mCi 2C=roentgen 2Q=kBq 2R=kCi 4N=MBq A14=barn A95=Gy C13=mGy C28=mSv C80=rad_dose D13=Sv
    D91=rem H08=uBq L31=mrem M5=uCi 2Y=roentgen/1000 A15=barn/eV A16=barn/(sr*eV) A17=barn/sr A18=Bq/kg A19=Bq/m^3
    A42=Ci/kg A96=Gy/s B25=kBq/kg B67=MBq/kg D6=roentgen/s KR=1000*roentgen P54=mGy/s P55=uGy/s P56=nGy/s P57=Gy/min
    P58=mGy/min P59=uGy/min P60=nGy/min P61=Gy/h P62=mGy/h P63=uGy/h P64=nGy/h P65=Sv/s P66=mSv/s P67=uSv/s P68=nSv/s
    P69=rem/s P70=Sv/h P71=mSv/h P72=uSv/h P73=nSv/h P74=Sv/min P75=mSv/min P76=uSv/min P77=nSv/min`,

  Information: `
    2P=kB 4L=MB A99=bit AD=B B10=bps B30=Gibit B68=Gbit B80=Gbps C21=Kibit C37=kbit C74=kbps D11=Mibit D36=Mbit
    E20=Mbps E34=GB E35=TB E36=PB E59=EiB E60=PiB E61=TiB E62=GiB E63=MiB E64=KiB E78=Pbit E83=Tbit E84=Tbps E58=Ebit/s
    E65=Eibit/m E66=Eibit/m^2 E67=Eibit/m^3 E68=GB/s E69=Gibit/m E70=Gibit/m^2 E71=Gibit/m^3 E72=Kibit/m E73=Kibit/m^2
    E74=Kibit/m^3 E75=Mibit/m E76=Mibit/m^2 E77=Mibit/m^3 E79=Pbit/s E80=Pibit/m E81=Pibit/m^2 E82=Pibit/m^3
    E85=Tibit/m E86=Tibit/m^3 E87=Tibit/m^2 E88=bit/m E89=bit/m^2 F01=bit/m^3 P93=B/s P94=kB/s P95=MB/s`,
};

/**
 * `code=code`: the first is read as the second, which is the one written. `XPP` (piece) and `XUN` (unit) are the two
 * codes of Recommendation 21 that count articles, and not what holds them.
 */
export const SYNONYMS = `
  2G=VLT 2H=VLT 60=P1 80=PS BPM=C94 C62=H87 CNT=CWA DPC=DZN EA=H87 F02=Q26 G26=MTQ H60=Q26 HC=CEN J56=Q26 K1=KWT K2=KVR
  K62=Q26 KI=KW L52=Q26 LF=FOT LM=MTR LY=YRD M29=Q26 M34=4P M46=RPM M83=A49 M91=Q26 NAR=H87 NPT=H87 OPM=C94 P12=C48
  P40=P39 P87=MTS P90=C78 Q12=AD Q13=P93 Q25=C92 Q27=NEW Q36=C92 T3=MIL TPI=Q24 VP=P1 WCD=M68 WG=GLL XPP=H87 XUN=H87`;
