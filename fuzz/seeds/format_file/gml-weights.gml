gml
Creator "x"
graph [ directed 1 node [ id 1 label "&#233;" g [ x 1 ] ] edge [ source 1 target 1 weight 2 ] ]
