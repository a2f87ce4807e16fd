id: imo-cii@linked
extends: imo-cii@2025
title: Steilerer Pfad – „Entwurf“ 案
parameters:
  reductionPercent: { 2027: 19.875 }
