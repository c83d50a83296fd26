CoreAletgiaIntCl:
  id: CoreAlergiaIntCl
